"""The cam types, which `table` lists."""
