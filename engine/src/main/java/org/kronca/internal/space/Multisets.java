package org.kronca.internal.space;

import java.math.BigInteger;

/** Multisets of k numbers below n, each written in falling order, ranked with the first number slowest. */
final class Multisets {
    private Multisets() {}

    static BigInteger count(BigInteger n, int k) {
        BigInteger count = BigInteger.ONE;
        for (int i = 1; i <= k; i++) {
            count = count.multiply(n.add(BigInteger.valueOf(i - 1))).divide(BigInteger.valueOf(i));
        }
        return count;
    }

    static long[] unrank(long n, int k, long rank) {
        long[] members = new long[k];
        BigInteger rest = BigInteger.valueOf(rank);
        for (int i = 0; i < k; i++) {
            long high = n - 1;
            while (members[i] < high) {
                long middle = (members[i] + high + 1) >>> 1;
                if (count(BigInteger.valueOf(middle), k - i).compareTo(rest) <= 0) {
                    members[i] = middle;
                } else {
                    high = middle - 1;
                }
            }
            rest = rest.subtract(count(BigInteger.valueOf(members[i]), k - i));
        }
        return members;
    }

    /** Steps to the next multiset, or wraps around to the first and returns false. */
    static boolean advance(long[] members, long n) {
        for (int i = members.length - 1; i >= 0; i--) {
            if (members[i] < (i == 0 ? n - 1 : members[i - 1])) {
                members[i]++;
                return true;
            }
            members[i] = 0;
        }
        return false;
    }

    /** The number of different orders of the members. */
    static BigInteger orders(long[] members) {
        BigInteger orders = BigInteger.ONE;
        for (int i = 1, run = 1; i < members.length; i++) {
            run = members[i] == members[i - 1] ? run + 1 : 1;
            orders = orders.multiply(BigInteger.valueOf(i + 1)).divide(BigInteger.valueOf(run));
        }
        return orders;
    }
}
