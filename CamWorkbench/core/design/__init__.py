"""What a design may say, and designs that have been checked. Reading one needs no numpy."""
