"""Finding MuseScore, installing the plugin and starting the daemon at login."""
