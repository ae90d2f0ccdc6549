add_subdirectory(haskell)
