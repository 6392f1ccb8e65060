// The instructions of vector.s, for arm64 with NEON. The last operand is the destination.
//
// Go's assembler lacks many NEON instructions, so all are written as words, and so a register is its
// number here. A comment gives each word's name in Arm's manual.

#define ARGS 0
#define S0 1
#define S1 2
#define S2 3
#define S3 4
#define S4 5
#define S5 6
#define S6 7
#define S7 8
#define S8 9
#define S9 10
#define SPARE_SCALAR 13
#define V0 0
#define V1 1
#define V2 2
#define V3 3
#define V4 4
#define V5 5
#define V6 6
#define V7 7
#define V8 8
#define V9 9
#define SPARE 30
#define SPARE2 31

// A shift's amount and a lane's number lie where a second operand would.
#define BINARY(op, a, b, v)    WORD $((op) | (b)<<16 | (a)<<5 | (v))
#define UNARY(op, a, v)        BINARY(op, a, 0, v)

// Scalars. A loop runs at least once and counts its register down to zero.
// ADD, AND and MUL name macros, so ADDS, ANDS and MADD stand in for those instructions.
#define ENTER                  MOVD args+0(FP), R(ARGS)
#define ARG(field, r)          MOVD (field)(R(ARGS)), R(r)
#define MOVE(a, r)             MOVD R(a), R(r)
#define ADD(a, r)              ADDS R(a), R(r)
#define ADD_CONST(n, r)        ADDS $(n), R(r)
#define ADD_ARG(field, r)      ARG(field, SPARE_SCALAR); ADD(SPARE_SCALAR, r)
#define MUL(a, r)              MADD R(a), ZR, R(r), R(r)
#define SHIFT_LEFT(n, r)       LSL $(n), R(r)
#define SHIFT_RIGHT(n, r)      LSR $(n), R(r)
#define MASK(n, r)             ANDS $(n), R(r)
#define LOAD_INT32(off, p, r)  MOVWU (off)(R(p)), R(r)
#define DO(label)              label:
#define WHILE(n, label)        SUBS $1, R(n); BNE label

// Vectors and memory.
#define LOAD(off, p, v)        FMOVQ (off)(R(p)), F(v)
#define STORE(v, off, p)       FMOVQ F(v), (off)(R(p))
#define STORE_FIRST32(v, p)    FMOVS F(v), 0(R(p))
#define LOAD_SPLAT16(p, v)     UNARY(0x4D40C400, p, v) // LD1R 8H
#define LOAD_SPLAT32(off, p, v) FMOVS (off)(R(p)), F(v); UNARY(0x4E040400, v, v) // DUP 4S, S[0]
#define SPLAT16(r, v)          UNARY(0x4E020C00, r, v) // DUP 8H, W
#define CONST32(n, v)          MOVD $(n), R(SPARE_SCALAR); UNARY(0x4E040C00, SPARE_SCALAR, v) // DUP 4S, W
#define COPY(a, v)             OR(a, a, v)
#define SUM_TO_SPARE32(v)      UNARY(0x4EB1B800, v, SPARE) // ADDV 4S
#define STORE_SUM32(v, p)      SUM_TO_SPARE32(v); STORE_FIRST32(SPARE, p)

// Lanes. The number in a name is the width of a lane of the operands.
#define AND(a, b, v)           BINARY(0x4E201C00, a, b, v) // AND 16B
#define OR(a, b, v)            BINARY(0x4EA01C00, a, b, v) // ORR 16B
#define SUB_FLOOR8(a, b, v)    BINARY(0x6E202C00, a, b, v) // UQSUB 16B
#define SWIZZLE8(a, index, v)  BINARY(0x4E000000, a, index, v) // TBL 16B
#define WIDEN_LOW8(a, v)       UNARY(0x2F08A400, a, v) // UXTL 8H
#define WIDEN_HIGH8(a, v)      UNARY(0x6F08A400, a, v) // UXTL2 8H
#define ADD16(a, b, v)         BINARY(0x4E608400, a, b, v) // ADD 8H
#define SUB16(a, b, v)         BINARY(0x6E608400, a, b, v) // SUB 8H
#define MUL16(a, b, v)         BINARY(0x4E609C00, a, b, v) // MUL 8H
#define SCALE_Q15(a, b, v)     BINARY(0x6E60B400, a, b, v) // SQRDMULH 8H
#define LEFT16(a, n, v)        BINARY(0x4F005400, a, 16+(n), v) // SHL 8H
#define RIGHT16(a, n, v)       BINARY(0x6F000400, a, 32-(n), v) // USHR 8H
#define RIGHT_SIGNED16(a, n, v) BINARY(0x4F000400, a, 32-(n), v) // SSHR 8H
#define ADD32(a, b, v)         BINARY(0x4EA08400, a, b, v) // ADD 4S
#define MAX32(a, b, v)         BINARY(0x6EA06400, a, b, v) // UMAX 4S
#define RIGHT_SIGNED32(a, n, v) BINARY(0x4F000400, a, 64-(n), v) // SSHR 4S

// SMULL 4S, SMULL2 4S and ADDP 4S.
#define DOT16(a, b, v)         BINARY(0x0E60C000, a, b, SPARE); BINARY(0x4E60C000, a, b, SPARE2); BINARY(0x4EA0BC00, SPARE, SPARE2, v)
// SQXTUN 8B and SQXTUN2 16B.
#define NARROW16(a, b, v)      UNARY(0x2E212800, a, SPARE); UNARY(0x6E212800, b, SPARE); COPY(SPARE, v)
// SQXTN 4H and SQXTN2 8H.
#define NARROW32(a, b, v)      UNARY(0x0E614800, a, SPARE); UNARY(0x4E614800, b, SPARE); COPY(SPARE, v)
