"""The ground side of SFERA, over MQTT."""
