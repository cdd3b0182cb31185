"""Entries, from a store to a reader. Each step imports only from those before it.

`values` says what an entry is, `fetching` reads its parts from a store, `scoring` finds and ranks
its translations, `lookup` puts it together, and `view` prepares it for any renderer.
"""
