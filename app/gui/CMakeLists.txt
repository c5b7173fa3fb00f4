find_package(Qt6 REQUIRED COMPONENTS Widgets Svg Multimedia)

# A library, so that tests can drive the window.
add_library(shoebox_gui STATIC
    commands/comparing.cpp
    commands/documents.cpp
    commands/exporting.cpp
    commands/recovering.cpp
    commands/transfers.cpp
    dialogs/compare_dialog.cpp
    dialogs/file_dialogs.cpp
    dialogs/options_dialog.cpp
    dialogs/preferences_dialog.cpp
    dialogs/questions.cpp
    panels/catalog_panel.cpp
    panels/drag_list.cpp
    panels/find_panel.cpp
    panels/findings_panel.cpp
    panels/properties_panel.cpp
    panels/undelete_panel.cpp
    panes/directory_page.cpp
    panes/hex_page.cpp
    panes/hex_tools.cpp
    panes/map_page.cpp
    panes/page.cpp
    panes/pane.cpp
    panes/preview_page.cpp
    previews/picture_views.cpp
    previews/sound_view.cpp
    previews/table_view.cpp
    previews/text_views.cpp
    session/payload.cpp
    session/session.cpp
    support/icons.cpp
    support/inbox.cpp
    support/messages.cpp
    support/obstacles.cpp
    support/preferences.cpp
    support/tab_order.cpp
    support/theme.cpp
    support/widgets.cpp
    support/x11_time_guard.cpp
    views/drop_handler.cpp
    views/entry_view.cpp
    views/hex_view.cpp
    views/hex_view_painting.cpp
    views/keyboard.cpp
    views/listing_view.cpp
    views/map_view.cpp
    views/map_view_painting.cpp
    views/property_form.cpp
    views/screen_painter.cpp
    views/sector_cell.cpp
    window/action_set.cpp
    window/commands.cpp
    window/main_window.cpp
    window/status_bar.cpp
    window/tool_bar.cpp
    window/tree_view.cpp
    window/welcome_page.cpp
    window/workbench.cpp
    panels/panel.h
)
set_target_properties(shoebox_gui PROPERTIES AUTOMOC ON)
target_link_libraries(shoebox_gui PUBLIC shoebox_session Qt6::Widgets Qt6::Svg)
target_precompile_headers(shoebox_gui PRIVATE ${SHOEBOX_CORE_HEADERS}
    <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QItemSelectionModel> <QKeyEvent> <QLabel>
    <QLineEdit> <QMenu> <QMessageBox> <QMimeData> <QPainter> <QPushButton> <QSettings> <QTemporaryDir>
    <QTimer> <QTreeWidget>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(shoebox_gui icons BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${icons})

add_library(shoebox-audio MODULE audio/qt_audio_output.cpp)
target_include_directories(shoebox-audio PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(shoebox-audio PRIVATE Qt6::Multimedia tl::expected)
set_target_properties(shoebox-audio PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/shoebox)

add_executable(shoebox WIN32 main.cpp)
target_link_libraries(shoebox PRIVATE shoebox_gui)
target_precompile_headers(shoebox REUSE_FROM shoebox_gui)
add_dependencies(shoebox shoebox-audio)
