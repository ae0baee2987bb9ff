"""Reading from OPC UA servers. Nothing here writes to one."""
