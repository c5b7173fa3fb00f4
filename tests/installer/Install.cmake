# Installs BUILD and then moves it to PREFIX, so that the tests meet an installation that is not where it was put.

file(REMOVE_RECURSE ${PREFIX} ${PREFIX}.first)
# By component, which leaves alone the install_manifest.txt of a real installation.
foreach(component Runtime Development)
    execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${PREFIX}.first --component ${component}
        COMMAND_ERROR_IS_FATAL ANY)
endforeach()
file(RENAME ${PREFIX}.first ${PREFIX})
