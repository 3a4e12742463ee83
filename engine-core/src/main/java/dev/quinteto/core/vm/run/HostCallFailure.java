package dev.quinteto.core.vm.run;

/** Carries what a method of the host's has thrown out of bytecode, with the method's name, to {@link Failures}. */
public final class HostCallFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String method;
    final Throwable thrown;

    public HostCallFailure(String method, Throwable thrown) {
        super(method, null, false, false);
        this.method = method;
        this.thrown = thrown;
    }
}
