"""The daemon: its protocol, ZeroMQ server, HTTP gateway and client."""
