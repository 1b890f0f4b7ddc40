"""The board test: its host program, and the builder of its bitstreams."""
