package org.kronca.internal.space;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * A seeded pseudo-random permutation of the numbers below any bound, of which each value can be computed alone: a
 * Feistel network on SHA-256, applied again until the result is in range. Stored samples depend on it. Not thread-safe.
 */
final class Shuffle {
    private static final int ROUNDS = 8;

    /** A network on very few bits is visibly uneven. */
    private static final int LEAST_HALF = 4;

    private final BigInteger bound;
    private final long seed;
    private final int half;
    private final BigInteger mask;
    private final MessageDigest digest = sha256();

    Shuffle(BigInteger bound, long seed) {
        this.bound = bound;
        this.seed = seed;
        this.half = Math.max(LEAST_HALF, (bound.subtract(BigInteger.ONE).bitLength() + 1) / 2);
        this.mask = BigInteger.ONE.shiftLeft(half).subtract(BigInteger.ONE);
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    BigInteger apply(long index) {
        BigInteger value = BigInteger.valueOf(index);
        do {
            BigInteger high = value.shiftRight(half);
            BigInteger low = value.and(mask);
            for (int round = 0; round < ROUNDS; round++) {
                BigInteger mixed = high.add(hash(round, low)).and(mask);
                high = low;
                low = mixed;
            }
            value = high.shiftLeft(half).or(low);
        } while (value.compareTo(bound) >= 0);
        return value;
    }

    private BigInteger hash(int round, BigInteger input) {
        ByteBuffer bytes = ByteBuffer.allocate((half + 255) / 256 * 32);
        while (bytes.hasRemaining()) {
            digest.update(ByteBuffer.allocate(16)
                    .putLong(seed)
                    .putInt(round)
                    .putInt(bytes.position())
                    .array());
            bytes.put(digest.digest(input.toByteArray()));
        }
        return new BigInteger(1, bytes.array());
    }
}
