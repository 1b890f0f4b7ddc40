"""Reads and writes the user's files. Pillow, tifffile and matplotlib are imported only where needed."""
