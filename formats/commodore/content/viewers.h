#pragma once

#include "formats/core/plugin.h"

namespace shoebox::commodore {

void offerRelViewer(Offer &offer);
void offerGeosIconViewer(Offer &offer);
void offerBasicViewer(Offer &offer);
void offerDisassemblyViewer(Offer &offer);
void offerBitmapViewers(Offer &offer);
void offerScreenDumpViewer(Offer &offer);
void offerPetsciiViewer(Offer &offer);
void offerTileViewers(Offer &offer);

} // namespace shoebox::commodore
