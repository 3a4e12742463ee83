/**
 * The debug adapter of all five languages: the protocol, breakpoints, stepping, and the view of a stopped script. None of
 * it is for hosts.
 *
 * <p>One thread reads a client's requests. A script is stopped by keeping its own thread, which then answers the requests
 * about its frames, so no other thread ever touches a run.
 */
package dev.quinteto.debug.adapter;
