package dev.quinteto.debug.adapter;

/** Why a request cannot be met, in words for the user. */
public final class RequestFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RequestFailure(String reason) {
        super(reason, null, false, false);
    }
}
