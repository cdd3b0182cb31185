# Build from the repository's root: docker build -f docker/Dockerfile -t valency .
FROM python:3.11-slim

COPY pyproject.toml constraints.txt README.md LICENSE /source/
COPY lexicon /source/lexicon
COPY loaders /source/loaders
COPY queries /source/queries
RUN pip install --no-cache-dir -c /source/constraints.txt /source && rm -r /source

COPY docker/entrypoint.sh /entrypoint.sh
# The user is not known until it runs, and needs a home for downloads.
ENV HOME=/tmp
WORKDIR /data
ENTRYPOINT ["sh", "/entrypoint.sh"]
