#pragma once

#include "formats/core/plugin.h"

/// What each folder of the family adds to the plugin.
namespace shoebox::commodore {

void offerDisks(Offer &offer);
void offerTapes(Offer &offer);
void offerSidSounds(Offer &offer);
void offerArchives(Offer &offer);
void offerMachineStates(Offer &offer);
void offerViewers(Offer &offer);
void offerSampleDisk(Offer &offer);

} // namespace shoebox::commodore
