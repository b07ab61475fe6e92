package org.kronca.error;

/** Input that is malformed or past a stated limit. The message is a sentence for the person who gave it. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }
}
