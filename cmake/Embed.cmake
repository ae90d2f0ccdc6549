# Run as a script: writes OUTPUT, a list of {"relative/path", "contents"} for each file under ROOT that
# matches PATTERN, to be included in the initialiser of an array.
file(GLOB_RECURSE paths RELATIVE "${ROOT}" "${ROOT}/${PATTERN}")
set(entries "")
foreach(path IN LISTS paths)
  file(READ "${ROOT}/${path}" contents)
  string(APPEND entries "{\"${path}\", R\"embedded(${contents})embedded\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "${entries}")
