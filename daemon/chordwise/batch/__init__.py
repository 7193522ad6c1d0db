"""Many files at once, on a process pool, the daemon or a Dask cluster."""
