#include "app/gui/support/x11_time_guard.h"

#include <QAbstractNativeEventFilter>
#include <QGuiApplication>

#if QT_CONFIG(xcb)
#include <xcb/xproto.h>
#endif

namespace shoebox::gui {

#if QT_CONFIG(xcb)

namespace {

class SelectionTimeFilter final : public QAbstractNativeEventFilter {
public:
    bool nativeEventFilter(const QByteArray &type, void *message, qintptr *) override
    {
        constexpr qint32 hour = 3'600'000;
        constexpr quint8 withoutSentBit = 0x7F;
        if (type != "xcb_generic_event_t")
            return false;
        const int kind = static_cast<xcb_generic_event_t *>(message)->response_type & withoutSentBit;
        if (kind == XCB_PROPERTY_NOTIFY) {
            m_serverTime = static_cast<xcb_property_notify_event_t *>(message)->time;
        } else if (kind == XCB_SELECTION_REQUEST) {
            // "Now" is always a valid answer, should the time have been right after all.
            xcb_timestamp_t &time = static_cast<xcb_selection_request_event_t *>(message)->time;
            if (static_cast<qint32>(time - m_serverTime) > hour)
                time = XCB_CURRENT_TIME;
        }
        return false;
    }

private:
    xcb_timestamp_t m_serverTime = 0;
};

} // namespace

void guardX11Time()
{
    static SelectionTimeFilter filter;
    QCoreApplication::instance()->installNativeEventFilter(&filter);
}

#else

void guardX11Time() {}

#endif

} // namespace shoebox::gui
