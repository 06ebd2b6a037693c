//! The termcap codes of the standard terminfo capabilities, in the order that term(5) stores them.
//!
//! Each table is one string, three bytes to a code, so the loader has no pointers to relocate.

/// The boolean capabilities.
pub(super) const FLAGS: &[u8] = b"\
    bw am xb xs xn eo gn hc km hs in da db mi ms os es xt hz ul xo nx 5i HC NR NP ND cc ut hl \
    YA YB YC YD YE YF YG bs ns nc MT NL pt xr ";

/// The numeric capabilities.
pub(super) const NUMBERS: &[u8] = b"\
    co it li lm sg pb vt ws Nl lh lw ma MW Co pa NC Ya Yb Yc Yd Ye Yf Yg Yh Yi Yj Yk Yl Ym Yn \
    BT Yo Yp ug dC dN dB dT kn ";

/// The string capabilities.
pub(super) const STRINGS: &[u8] = b"\
    bt bl cr cs ct cl ce cd ch CC cm do ho vi le CM ve nd ll up vs dc dl ds hd as mb md ti dm \
    mh im mk mp mr so us ec ae me te ed ei se ue vb ff fs i1 is i3 if ic al ip kb ka kC kt kD \
    kL kd kM kE kS k0 k1 k; k2 k3 k4 k5 k6 k7 k8 k9 kh kI kA kl kH kN kP kr kF kR kT ku ke ks \
    l0 l1 la l2 l3 l4 l5 l6 l7 l8 l9 mo mm nw pc DC DL DO IC SF AL LE RI SR UP pk pl px ps pf \
    po rp r1 r2 r3 rf rc cv sc sf sr sa st wi ta ts uc hu iP K1 K3 K2 K4 K5 pO rP ac pn kB SX \
    RX SA RA XN XF eA LO LF @1 @2 @3 @4 @5 @6 @7 @8 @9 @0 %1 %2 %3 %4 %5 %6 %7 %8 %9 %0 &1 &2 \
    &3 &4 &5 &6 &7 &8 &9 &0 *1 *2 *3 *4 *5 *6 *7 *8 *9 *0 #1 #2 #3 #4 %a %b %c %d %e %f %g %h \
    %i %j !1 !2 !3 RF F1 F2 F3 F4 F5 F6 F7 F8 F9 FA FB FC FD FE FF FG FH FI FJ FK FL FM FN FO \
    FP FQ FR FS FT FU FV FW FX FY FZ Fa Fb Fc Fd Fe Ff Fg Fh Fi Fj Fk Fl Fm Fn Fo Fp Fq Fr cb \
    MC ML MR Lf SC DK RC CW WG HU DI QD TO PU fh PA WA u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 op oc Ic \
    Ip sp Sf Sb ZA ZB ZC ZD ZE ZF ZG ZH ZI ZJ ZK ZL ZM ZN ZO ZP ZQ ZR ZS ZT ZU ZV ZW ZX ZY ZZ \
    Za Zb Zc Zd Ze Zf Zg Zh Zi Zj Zk Zl Zm Zn Zo Zp Zq Zr Zs Zt Zu Zv Zw Zx Zy Km Mi RQ Gm AF \
    AB xl dv ci s0 s1 s2 s3 ML MT Xy Zz Yv Yw Yx Yy Yz YZ S1 S2 S3 S4 S5 S6 S7 S8 Xh Xl Xo Xr \
    Xt Xv sA YI i2 rs nl bc ko ma G2 G3 G1 G4 GR GL GU GD GH GV GC ml mu bx ";

/// The strings in which `%` starts a parameter code. In all others it is text.
const PARAMETERISED: &[u8] = b"\
    cs ch cm CM ec DC DL DO IC SF AL LE RI SR UP pk pl px rp cv sa wi ts pO pn #1 #2 #3 #4 SC \
    CW WG DI QD u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 Ic Ip sp Sf Sb ZA ZB ZC ZD ZE Zc Zj Zl Zm Zn Zp \
    Zr Zt Zy Gm AF AB xl ML MT Xy Yw Yz YZ S1 sA YI ";

/// The capabilities that 4.4BSD knew, which are all that a plain `infocmp -C` lists.
pub(super) const KNOWN_TO_BSD: &[u8] = b"\
    bw am xb xs xn eo gn hc km hs in da db mi ms os es xt hz ul xo bs ns nc NL pt xr co it li \
    lm sg pb vt ws ma ug dC dN dB dT bt bl cr cs ct cl ce cd CC cm do ho vi le CM ve nd ll up \
    vs dc dl ds hd as mb md ti dm mh im mr so us ec ae me te ed ei se ue vb ff fs i1 is i3 if \
    ic al ip kb kD kd k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 kh kI kl kH kN kP kr ku ke ks mo mm nw pc \
    DC DL DO IC SF AL LE RI SR UP rp rc sc sf sr sa st ta ts uc hu K1 K3 K2 K4 K5 i2 rs nl bc ";

/// Whether `code` is among the standard strings that take parameters.
pub(super) fn is_parameterised([first, second]: [u8; 2]) -> bool {
    // For each first character, a bit for each second one.
    static SET: [u128; 128] = {
        let (mut set, mut at) = ([0; 128], 0);
        while at < PARAMETERISED.len() {
            set[PARAMETERISED[at] as usize] |= 1 << PARAMETERISED[at + 1];
            at += 3;
        }
        set
    };
    SET[usize::from(first)] >> second & 1 != 0
}

/// Returns how many codes a table has.
pub(super) const fn count(table: &[u8]) -> usize {
    table.len() / 3
}

pub(super) fn iter(table: &[u8]) -> impl Iterator<Item = [u8; 2]> + '_ {
    table.chunks_exact(3).map(|code| [code[0], code[1]])
}

pub(super) fn contains(table: &[u8], code: &[u8]) -> bool {
    iter(table).any(|listed| listed == code)
}

/// Returns the place of a code in a table. In a constant, a missing code is a compile error.
pub(super) const fn index(table: &[u8], code: &[u8; 2]) -> usize {
    let mut at = 0;
    while table[at] != code[0] || table[at + 1] != code[1] {
        at += 3;
    }
    at / 3
}
