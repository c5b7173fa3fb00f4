# Run by CPack on the staged files: makes of a plain installation what Debian's policy asks for.

function(compress)
    execute_process(COMMAND gzip -9 --no-name ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
foreach(component Runtime Development)
    string(TOUPPER ${component} key)
    set(package ${CPACK_DEBIAN_${key}_PACKAGE_NAME})
    set(docs ${CPACK_TEMPORARY_DIRECTORY}/${component}/usr/share/doc/${package})

    file(WRITE ${docs}/changelog
        "shoebox (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
        "  * Shoebox ${CPACK_PACKAGE_VERSION}. The changes are in the Git history of its source.\n\n"
        " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
    file(CHMOD ${docs}/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
    compress(${docs}/changelog)
    file(COPY ${CMAKE_CURRENT_LIST_DIR}/copyright DESTINATION ${docs} NO_SOURCE_PERMISSIONS)
endforeach()

set(share ${CPACK_TEMPORARY_DIRECTORY}/Runtime/usr/share)
file(COPY ${CMAKE_CURRENT_LIST_DIR}/overrides DESTINATION ${share}/lintian NO_SOURCE_PERMISSIONS)
file(GLOB pages ${share}/man/man1/*.1)
compress(${pages})
# Debian has one copy of the GPL for all packages, and its zsh has no site-functions below /usr.
file(CREATE_LINK ../../common-licenses/GPL-3 ${share}/doc/shoebox/LICENSE SYMBOLIC)
file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
