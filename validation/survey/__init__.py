"""Random bents and bridges, what must hold of their results, and a journal of many such runs."""
