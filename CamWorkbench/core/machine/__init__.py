"""Several cams on one shaft: their timing, the rules between them, and what drives them."""
