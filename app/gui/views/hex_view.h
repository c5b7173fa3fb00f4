#pragma once

#include "formats/core/blob.h"
#include "formats/core/sectors.h"

#include <QAbstractScrollArea>

namespace shoebox::gui {

struct HexContent {
    Blob data;
    /// Bytes that differ from this are marked.
    std::optional<Blob> baseline;
    qint64 firstAddress = 0;
    std::vector<Field> fields;
    bool editable = false;
};

/// Bytes in hex beside their characters. It reads and paints only the rows on show, and never changes the
/// length of its data.
class HexView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    struct Span {
        qint64 offset = 0;
        qint64 count = 0;
    };
    enum class Position { Keep, Reset };

    HexView();

    void setContent(HexContent content, Position position);
    [[nodiscard]] const HexContent &content() const { return m_content; }
    void setCharset(const Charset &charset);
    [[nodiscard]] const Charset &charset() const { return *m_charset; }

    [[nodiscard]] qint64 cursorOffset() const { return m_cursor; }
    /// At least the byte at the cursor.
    [[nodiscard]] Span selection() const;
    void select(Span span);
    /// As shown, with what has been typed since the content was set.
    [[nodiscard]] QByteArray bytes(Span span) const;
    [[nodiscard]] const Field *fieldAt(qint64 offset) const;
    /// Of a byte's digits, in the viewport.
    [[nodiscard]] QRect digitsRect(qint64 offset) const;

    /// Overwrites from an offset, as far as the data goes.
    void write(qint64 offset, const QByteArray &bytes);
    /// Digits or characters, after the column that the cursor is in.
    void copy() const;
    [[nodiscard]] Status paste();

signals:
    /// The two digits of one byte have the same `gesture`.
    void written(qint64 offset, const QByteArray &bytes, quint64 gesture);
    void cursorMoved();
    void linkFollowed(shoebox::SectorId id);
    /// A key was pressed that would have changed something.
    void writeRefused();

protected:
    bool event(QEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;

private:
    enum class Side { Digits, Characters };
    enum class Anchor { Move, Keep };

    void arrange();
    [[nodiscard]] QRect characterRect(qint64 offset) const;
    [[nodiscard]] qint64 offsetAt(QPoint point, Side side) const;
    [[nodiscard]] Side sideAt(QPoint point) const;
    [[nodiscard]] int visibleRows() const;
    [[nodiscard]] std::optional<qint64> targetOfKey(const QKeyEvent &event) const;
    void moveTo(qint64 offset, Anchor anchor);
    void type(QChar character);
    void put(qint64 offset, const QByteArray &bytes);
    void paintByte(QPainter &painter, qint64 offset, quint8 byte, bool changed) const;
    void paintRuler(QPainter &painter) const;

    HexContent m_content;
    const Charset *m_charset = &asciiCharset();
    /// What has been written, until content that has it is set.
    std::vector<std::pair<qint64, QByteArray>> m_unconfirmed;
    qint64 m_cursor = 0;
    qint64 m_anchor = 0;
    Side m_side = Side::Digits;
    bool m_atLowDigit = false;
    quint64 m_gesture = 0;

    int m_perRow = 16;
    int m_addressDigits = 4;
    QSize m_letter;
};

} // namespace shoebox::gui
