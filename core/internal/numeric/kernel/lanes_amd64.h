// The further instructions of the kernels that give each pixel or point a lane, for amd64.

#include "match_amd64.h"

#define V10 X10
#define V11 X11
#define V12 X12

#define AND_NOT(a, b, v)         VPANDN a, b, v
#define XOR(a, b, v)             VPXOR b, a, v
#define MIN_SIGNED16(a, b, v)    VPMINSW b, a, v
#define MAX_SIGNED16(a, b, v)    VPMAXSW b, a, v
#define MIN16(a, b, v)           VPMINUW b, a, v
#define SUB32(a, b, v)           VPSUBD b, a, v
#define MUL32(a, b, v)           VPMULLD b, a, v
#define MIN32(a, b, v)           VPMINUD b, a, v
#define MIN_SIGNED32(a, b, v)    VPMINSD b, a, v
#define MAX_SIGNED32(a, b, v)    VPMAXSD b, a, v
#define LEFT32(a, n, v)          VPSLLD $(n), a, v
#define RIGHT32(a, n, v)         VPSRLD $(n), a, v

// Comparisons are signed, and set every bit of a lane where they hold. ANY32 is 0 if they hold in none.
#define GREATER32(a, b, v)       VPCMPGTD b, a, v
#define EQUAL32(a, b, v)         VPCMPEQD b, a, v
#define ANY32(v, r)              VMOVMSKPS v, r

#define LOAD_INT64(off, p, r)    MOVQ (off)(p), r
#define LANE32(n, v, r)          VPEXTRD $(n), v, r
#define LOAD_LANE32(off, p, n, v) VPINSRD $(n), (off)(p), v, v

// Floats.
#define TO_FLOAT32(a, v)         VCVTDQ2PS a, v
#define TRUNCATE32(a, v)         VCVTTPS2DQ a, v
#define DIV_FLOAT32(a, b, v)     VDIVPS b, a, v
#define LOAD_SPLAT64(off, p, v)  VMOVDDUP (off)(p), v
#define ADD_FLOAT64(a, b, v)     VADDPD b, a, v
#define SUB_FLOAT64(a, b, v)     VSUBPD b, a, v
#define MUL_FLOAT64(a, b, v)     VMULPD b, a, v
#define MIN_FLOAT64(a, b, v)     VMINPD b, a, v
#define MAX_FLOAT64(a, b, v)     VMAXPD b, a, v
#define AT_MOST_FLOAT64(a, b, v) VCMPPD $2, b, a, v
