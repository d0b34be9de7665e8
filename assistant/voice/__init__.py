"""Training by ear. The optional libraries are imported only in `audio`, which runs as a process of its own."""
