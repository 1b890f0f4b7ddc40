"""The cores that find ranks. All take unsigned samples, and run on their scope's clock enable."""
