package org.kronca.result;

import java.math.BigInteger;

/**
 * The Jordan blocks of one size at one eigenvalue.
 *
 * @param size the number of rows in each block
 * @param count the number of such blocks
 */
public record JordanBlocks(long size, BigInteger count) {}
