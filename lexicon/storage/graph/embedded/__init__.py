"""The embedded store: a folder of Parquet tables, and a Ladybug graph derived from them."""
