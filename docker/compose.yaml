# Neo4j with its Browser, and the tool. docs/stores.md says how to use them.
services:
  neo4j:
    image: neo4j:5.26
    # The image's own NEO4J_AUTH refuses a password with a slash.
    command:
      - sh
      - -c
      - neo4j-admin dbms set-initial-password -- "$$FIRST_PASSWORD" && exec neo4j console
    environment:
      FIRST_PASSWORD: ${NEO4J_PASSWORD:?Set NEO4J_PASSWORD to at least 8 characters}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_server_memory_heap_max__size: 2G
    ports:
      - 127.0.0.1:7474:7474
      - 127.0.0.1:7687:7687
    volumes:
      - graph:/data
    healthcheck:
      test: [CMD, wget, --quiet, --spider, "http://localhost:7474"]
      interval: 5s
      retries: 60

  valency: &tool
    build:
      context: ..
      dockerfile: docker/Dockerfile
    # So that `up` starts the server alone, and `run valency` the tool.
    profiles: [tool]
    environment:
      VALENCY_DB: bolt://neo4j:7687
      NEO4J_USERNAME: neo4j
      NEO4J_PASSWORD: ${NEO4J_PASSWORD}
    volumes:
      - ${VALENCY_DATA:-..}:/data
    depends_on:
      neo4j:
        condition: service_healthy

  serve:
    <<: *tool
    profiles: [serve]
    # The container's loopback is its own. The port is published on the host's loopback alone.
    command: [serve, --host, 0.0.0.0, --allow-host, localhost]
    ports:
      - 127.0.0.1:8000:8000

volumes:
  graph:
