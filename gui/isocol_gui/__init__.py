"""The Isocol window. Nothing here is public: programs use the `isocol` package and the command line."""
