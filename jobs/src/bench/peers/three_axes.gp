\\ The nullity of a box of three null axes of radius 1, when the first has no repeated eigenvalue:
\\ factor that axis, and take the gcd of the other two over each extension field.

\\ g_m at y, where the weights' product is t, by doubling the index.
path(m, t, y) = {
  my(now = y^0, before = 0 * y, even, bits = binary(m));
  for (i = 1, #bits,
    even = now^2 - t * before^2;
    if (bits[i],
      [now, before] = [now * (y * now - 2 * t * before), even],
      [now, before] = [even, before * (2 * now - y * before)]));
  now;
}

nullity(p, sides, products, center) = {
  my(one = Mod(1, p), factors = factor(path(sides[1], products[1], one * 'z)), total = 0);
  my(second = lift(path(sides[2], products[2], one * 'x)));
  if (vecmax(factors[, 2]) > 1, error("the first axis has a repeated eigenvalue"));
  foreach (factors[, 1], q,
    my(a = ffgen(q, 'a));
    total += poldegree(q) * poldegree(gcd(second * a^0, path(sides[3], products[3], -'x - a - center))));
  total;
}

timed(p, sides, products, center) = {
  my(start = getwalltime(), answer = nullity(p, sides, products, center));
  print(getwalltime() - start, " ", answer);
}
