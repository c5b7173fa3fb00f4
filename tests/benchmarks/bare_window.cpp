// The least that a Qt window with a tree view costs to start, at the size of Shoebox's.

#include <QApplication>
#include <QStringListModel>
#include <QTreeView>

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QStringListModel rows({QStringLiteral("one"), QStringLiteral("two")});
    QTreeView view;
    view.setModel(&rows);
    view.resize(1280, 800);
    view.show();
    return QApplication::exec();
}
