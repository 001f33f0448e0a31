"""A whole site as plain processes on loopback, and students who use it. For the benchmarks and the fault tests."""
