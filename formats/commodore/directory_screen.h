#pragma once

#include "formats/core/screen.h"

namespace shoebox::commodore {

/// A directory as LIST prints it, built line by line.
class DirectoryScreen {
public:
    struct Line {
        qint64 blocks = 0;
        QByteArray name;
        QByteArray type;
        bool locked = false;
        bool closed = true;
    };

    DirectoryScreen();

    /// `suffix` follows the name: on a disk, the ID and DOS type.
    void addHeader(const QByteArray &name, const QByteArray &suffix);
    void addEntry(EntryId id, const Line &line);
    void addFooter(qint64 blocks, const QByteArray &text);
    [[nodiscard]] Screen take() { return std::move(m_screen); }

private:
    void print(const QByteArray &text, bool reverse = false);

    Screen m_screen;
};

} // namespace shoebox::commodore
