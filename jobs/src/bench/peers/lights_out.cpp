// Lights Out nullities with NTL's GF2X, as an expert would compute them.
//   lights_out one N   prints the seconds and the nullity of N x N
//   lights_out all N   prints the seconds and the nullity of every square up to N
#include <NTL/GF2X.h>

#include <chrono>
#include <iostream>
#include <string>
#include <vector>

using NTL::GF2X;

// g_m at x + c, by doubling the index.
static GF2X path(long m, bool c) {
  GF2X now(1), before;
  for (long bit = NTL::NumBits(m) - 1; bit >= 0; bit--) {
    GF2X even = sqr(now + before);
    GF2X square = sqr((m >> bit & 1) ? now : before);
    GF2X odd = c ? (square << 1) + square : square << 1;
    now = (m >> bit & 1) ? odd : even;
    before = (m >> bit & 1) ? even : odd;
  }
  return now;
}

int main(int, char** argv) {
  long n = std::stol(argv[2]);
  std::vector<long> nullities;
  auto start = std::chrono::steady_clock::now();
  for (long m = std::string(argv[1]) == "one" ? n : 1; m <= n; m++) {
    nullities.push_back(deg(GCD(path(m, false), path(m, true))));
  }
  std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  for (long nullity : nullities) {
    std::cout << ' ' << nullity;
  }
  std::cout << '\n';
}
