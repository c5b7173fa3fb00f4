#include "app/gui/support/x11_time_guard.h"

#include <QAbstractNativeEventFilter>
#include <QGuiApplication>

#include <array>

#if QT_CONFIG(xcb)
#include <xcb/xproto.h>
#endif

namespace shoebox::gui {

#if QT_CONFIG(xcb)

namespace {

/// How the pointer and key events of XInput 2 begin.
struct XInputEvent {
    std::array<quint8, 8> header;
    quint16 type;
    quint16 device;
    xcb_timestamp_t time;
};

class SelectionTimeFilter final : public QAbstractNativeEventFilter {
public:
    bool nativeEventFilter(const QByteArray &type, void *message, qintptr *) override
    {
        constexpr qint64 hour = 3'600'000;
        constexpr quint8 withoutSentBit = 0x7F;
        if (type != "xcb_generic_event_t")
            return false;
        const int kind = static_cast<xcb_generic_event_t *>(message)->response_type & withoutSentBit;
        if (isInput(kind)) {
            m_lastInput = static_cast<xcb_key_press_event_t *>(message)->time; // all five have one layout
        } else if (kind == XCB_GE_GENERIC && isInput(static_cast<XInputEvent *>(message)->type)) {
            m_lastInput = static_cast<XInputEvent *>(message)->time;
        } else if (kind == XCB_SELECTION_REQUEST) {
            // Qt knows a drag by the time of its last movement.
            xcb_timestamp_t &time = static_cast<xcb_selection_request_event_t *>(message)->time;
            if (time != XCB_CURRENT_TIME && std::abs(qint64{static_cast<qint32>(time - m_lastInput)}) > hour)
                time = m_lastInput;
        }
        return false;
    }

private:
    /// The core protocol and XInput 2 number these alike.
    static bool isInput(int kind) { return kind >= XCB_KEY_PRESS && kind <= XCB_MOTION_NOTIFY; }

    xcb_timestamp_t m_lastInput = XCB_CURRENT_TIME;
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
