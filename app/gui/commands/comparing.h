#pragma once

#include "app/gui/session/session.h"

namespace shoebox::gui {

enum class Order { ShownFirst, OtherFirst };

/// Compares the image on show with another. Without one, asks for a host file.
void compareWith(Session &session, const model::ImagePtr &other = {}, const QString &otherTitle = {},
                 Order order = Order::ShownFirst);

} // namespace shoebox::gui
