// The further instructions of the kernels that give each pixel or point a lane, for arm64.

#include "match_arm64.h"

#define V10 10
#define V11 11
#define V12 12

#define AND_NOT(a, b, v)         BINARY(0x4E601C00, a, b, v) // BIC 16B
#define XOR(a, b, v)             BINARY(0x6E201C00, a, b, v) // EOR 16B
#define MIN_SIGNED16(a, b, v)    BINARY(0x4E606C00, a, b, v) // SMIN 8H
#define MAX_SIGNED16(a, b, v)    BINARY(0x4E606400, a, b, v) // SMAX 8H
#define MIN16(a, b, v)           BINARY(0x6E606C00, a, b, v) // UMIN 8H
#define SUB32(a, b, v)           BINARY(0x6EA08400, a, b, v) // SUB 4S
#define MUL32(a, b, v)           BINARY(0x4EA09C00, a, b, v) // MUL 4S
#define MIN32(a, b, v)           BINARY(0x6EA06C00, a, b, v) // UMIN 4S
#define MIN_SIGNED32(a, b, v)    BINARY(0x4EA06C00, a, b, v) // SMIN 4S
#define MAX_SIGNED32(a, b, v)    BINARY(0x4EA06400, a, b, v) // SMAX 4S
#define LEFT32(a, n, v)          BINARY(0x4F005400, a, 32+(n), v) // SHL 4S
#define RIGHT32(a, n, v)         BINARY(0x6F000400, a, 64-(n), v) // USHR 4S

// Comparisons are signed, and set every bit of a lane where they hold. ANY32 is 0 if they hold in none.
#define GREATER32(a, b, v)       BINARY(0x4EA03400, a, b, v) // CMGT 4S
#define EQUAL32(a, b, v)         BINARY(0x6EA08C00, a, b, v) // CMEQ 4S
#define ANY32(v, r)              UNARY(0x6EB0A800, v, SPARE); FMOVS F(SPARE), R(r) // UMAXV 4S

#define LOAD_INT64(off, p, r)    MOVD (off)(R(p)), R(r)
#define LANE32(n, v, r)          BINARY(0x0E003C00, v, 8*(n)+4, r) // UMOV W, S[n]
#define LOAD_LANE32(off, p, n, v) LOAD_INT32(off, p, SPARE_SCALAR); BINARY(0x4E001C00, SPARE_SCALAR, 8*(n)+4, v) // INS S[n], W

// Floats.
#define TO_FLOAT32(a, v)         UNARY(0x4E21D800, a, v) // SCVTF 4S
#define TRUNCATE32(a, v)         UNARY(0x4EA1B800, a, v) // FCVTZS 4S
#define DIV_FLOAT32(a, b, v)     BINARY(0x6E20FC00, a, b, v) // FDIV 4S
#define LOAD_SPLAT64(off, p, v)  FMOVD (off)(R(p)), F(v); UNARY(0x4E080400, v, v) // DUP 2D, D[0]
#define ADD_FLOAT64(a, b, v)     BINARY(0x4E60D400, a, b, v) // FADD 2D
#define SUB_FLOAT64(a, b, v)     BINARY(0x4EE0D400, a, b, v) // FSUB 2D
#define MUL_FLOAT64(a, b, v)     BINARY(0x6E60DC00, a, b, v) // FMUL 2D
#define MIN_FLOAT64(a, b, v)     BINARY(0x4EE0F400, a, b, v) // FMIN 2D
#define MAX_FLOAT64(a, b, v)     BINARY(0x4E60F400, a, b, v) // FMAX 2D
#define AT_MOST_FLOAT64(a, b, v) BINARY(0x6E60E400, b, a, v) // FCMGE 2D
