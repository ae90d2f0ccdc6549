# Run as a script: writes OUTPUT, the bytes of INPUT as numbers, to be included in the initialiser of an array.
file(READ "${INPUT}" digits HEX)
string(REGEX REPLACE "(..)" "0x\\1," numbers "${digits}")
file(WRITE "${OUTPUT}" "${numbers}\n")
