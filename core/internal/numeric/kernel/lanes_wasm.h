// The further instructions of the kernels that give each pixel or point a lane, for WebAssembly.

#include "match_wasm.h"

#define AND_NOT(a, b, v)         BINARY(V128Andnot, a, b, v)
#define XOR(a, b, v)             BINARY(V128Xor, a, b, v)
#define MIN_SIGNED16(a, b, v)    BINARY(I16x8MinS, a, b, v)
#define MAX_SIGNED16(a, b, v)    BINARY(I16x8MaxS, a, b, v)
#define MIN16(a, b, v)           BINARY(I16x8MinU, a, b, v)
#define SUB32(a, b, v)           BINARY(I32x4Sub, a, b, v)
#define MUL32(a, b, v)           BINARY(I32x4Mul, a, b, v)
#define MIN32(a, b, v)           BINARY(I32x4MinU, a, b, v)
#define MIN_SIGNED32(a, b, v)    BINARY(I32x4MinS, a, b, v)
#define MAX_SIGNED32(a, b, v)    BINARY(I32x4MaxS, a, b, v)
#define LEFT32(a, n, v)          SHIFT(I32x4Shl, a, n, v)
#define RIGHT32(a, n, v)         SHIFT(I32x4ShrU, a, n, v)

// Comparisons are signed, and set every bit of a lane where they hold. ANY32 is 0 if they hold in none.
#define GREATER32(a, b, v)       BINARY(I32x4GtS, a, b, v)
#define EQUAL32(a, b, v)         BINARY(I32x4Eq, a, b, v)
#define ANY32(v, r)              Get v; I32x4Bitmask; I64ExtendI32U; Set r

#define LOAD_INT64(off, p, r)    Get p; I32WrapI64; I64Load $(off); Set r
#define LANE32(n, v, r)          Get v; I32x4ExtractLane $0, $(n); I64ExtendI32U; Set r
#define LOAD_LANE32(off, p, n, v) Get v; Get p; I32WrapI64; I32Load $(off); I32x4ReplaceLane $0, $(n); Set v

// Floats.
#define TO_FLOAT32(a, v)         Get a; F32x4ConvertI32x4S; Set v
#define TRUNCATE32(a, v)         Get a; I32x4TruncSatF32x4S; Set v
#define DIV_FLOAT32(a, b, v)     BINARY(F32x4Div, a, b, v)
#define LOAD_SPLAT64(off, p, v)  Get p; I32WrapI64; F64Load $(off); F64x2Splat; Set v
#define ADD_FLOAT64(a, b, v)     BINARY(F64x2Add, a, b, v)
#define SUB_FLOAT64(a, b, v)     BINARY(F64x2Sub, a, b, v)
#define MUL_FLOAT64(a, b, v)     BINARY(F64x2Mul, a, b, v)
#define MIN_FLOAT64(a, b, v)     BINARY(F64x2Pmin, a, b, v)
#define MAX_FLOAT64(a, b, v)     BINARY(F64x2Pmax, a, b, v)
#define AT_MOST_FLOAT64(a, b, v) BINARY(F64x2Le, a, b, v)
