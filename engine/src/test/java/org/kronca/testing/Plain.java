package org.kronca.testing;

import java.math.BigInteger;
import java.util.Arrays;
import org.kronca.internal.poly.Polys;

/** Textbook polynomial arithmetic, as the reference for the fast routines. */
public record Plain(int p) {
    public int[] multiply(int[] a, int[] b) {
        int[] product = new int[a.length + b.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = (int) ((product[i + j] + (long) a[i] * b[j]) % p);
            }
        }
        return Polys.trim(product);
    }

    public int[] remainder(int[] a, int[] b) {
        int[] rest = a.clone();
        long inverse = BigInteger.valueOf(Polys.leading(b))
                .modInverse(BigInteger.valueOf(p))
                .longValue();
        for (int i = a.length - b.length; i >= 0; i--) {
            long factor = (p - rest[i + b.length - 1]) * inverse % p;
            for (int j = 0; j < b.length; j++) {
                rest[i + j] = (int) ((rest[i + j] + factor * b[j]) % p);
            }
        }
        return Polys.trim(rest);
    }

    public int[] gcd(int[] a, int[] b) {
        int[] u = a;
        for (int[] v = b; v.length > 0; ) {
            int[] rest = remainder(u, v);
            u = v;
            v = rest;
        }
        return multiply(u, new int[] {
            BigInteger.valueOf(Polys.leading(u))
                    .modInverse(BigInteger.valueOf(p))
                    .intValue()
        });
    }

    public int resultant(int[] a, int[] b) {
        BigInteger modulus = BigInteger.valueOf(p);
        long result = 1;
        int[] u = a;
        for (int[] v = b; v.length > 0; ) {
            int[] rest = remainder(u, v);
            BigInteger exponent = BigInteger.valueOf(u.length - Math.max(1, rest.length));
            result = result
                    * BigInteger.valueOf(Polys.leading(v))
                            .modPow(exponent, modulus)
                            .longValue()
                    % p;
            result = u.length % 2 == 0 && v.length % 2 == 0 ? p - result : result;
            u = v;
            v = rest;
        }
        return u.length == 1 ? (int) result : 0;
    }

    /** g(h) modulo f. */
    public int[] compose(int[] g, int[] h, int[] f) {
        int[] value = new int[0];
        for (int i = g.length - 1; i >= 0; i--) {
            value = multiply(value, h);
            value = Arrays.copyOf(value, Math.max(1, value.length));
            value[0] = (int) ((value[0] + (long) g[i]) % p);
            value = remainder(value, f);
        }
        return value;
    }

    /** Ben-Or's test: no factor in common with x^(p^k) - x for k up to half the degree. */
    public boolean isIrreducible(int[] f) {
        int[] power = {0, 1};
        for (int k = 1; 2 * k < f.length; k++) {
            int[] base = power;
            for (int bit = 30 - Integer.numberOfLeadingZeros(p); bit >= 0; bit--) {
                power = remainder(multiply(power, power), f);
                power = (p >> bit & 1) == 1 ? remainder(multiply(power, base), f) : power;
            }
            int[] difference = Arrays.copyOf(power, Math.max(2, power.length));
            difference[1] = Math.floorMod(difference[1] - 1, p);
            if (gcd(f, Polys.trim(difference)).length > 1) {
                return false;
            }
        }
        return f.length > 1;
    }
}
