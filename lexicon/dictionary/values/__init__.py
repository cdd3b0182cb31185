"""Entries as frozen values, which are also the Python API's results. No store is read here."""
