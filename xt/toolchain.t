# Makefile.PL either finds a Rust that suits this Perl, or says what is wrong and writes no Makefile.
use strict;
use warnings;
use lib 'xt/lib';

use Checkout qw(quietly script);
use Config;
use Oracles qw(output_of scratch write_file);
use Test::More;

Checkout::enter();

my ($host) = output_of(qw(rustc -vV)) =~ /^host: (\S+)/m;
my $FOREIGN = 'powerpc-unknown-linux-gnu';

# quietly dies unless the exit status is 0.
sub is_refused {
    my ( $name, $advice, @arguments ) = @_;
    write_file( 'Makefile', "# from an earlier run\n" );
    like quietly( $^X, 'Makefile.PL', @arguments ), $advice, "$name: exit 0, and advice";
    ok !-e 'Makefile', "$name: no Makefile";
    return;
}

for (
    [ 'no cargo',      '/no/such/cargo',            qr{/no/such/cargo: not found} ],
    [ 'an old cargo',  script('echo cargo 1.48.0'), qr/is version 1[.]48/ ],
    [ 'a silent cargo', script('exit 0'),           qr/--version' says/ ],
  )
{
    my ( $name, $cargo, $words ) = @{$_};
    local $ENV{CARGO} = $cargo;
    is_refused( $name, qr/needs Rust 1[.]\d+ or later.*$words.*Install cargo/s );
}

{
    local $ENV{RUSTUP_HOME} = scratch();
    delete local @ENV{qw(CARGO RUSTUP_TOOLCHAIN)};
    is_refused( 'rustup with no default toolchain', qr/rustup default stable.*cpanm --sudo/s );
}

{
    local $ENV{RUSTFLAGS} = '-l no_such_library';
    is_refused( 'a library that is missing', qr/-lno_such_library.*name it in LIBS=/s );
}

{
    local $ENV{CARGO_BUILD_TARGET} = $FOREIGN;
    like quietly( $^X, 'Makefile.PL' ), qr/will be built for \Q$host\E$/m, "Perl's target wins over CARGO_BUILD_TARGET";

    local $ENV{RUSTFLAGS} = '-l no_such_library';
    is_refused( "if Perl's fails too, the chosen target and its error come first",
        qr/\A(?:(?!\Q$host\E).)*builds for $FOREIGN.*`$FOREIGN` target may not.*\Q$host\E.*-lno_such_library.*target add $FOREIGN$/ms );
}

is_refused(
    'a 32-bit compiler and a 64-bit Rust',
    qr/Perl for \Q$Config{archname}\E.*Cargo builds for \Q$host\E.*compiler builds for i686-.*rustup target add i686-/s,
    "CC=$Config{cc} -m32"
);

is_refused(
    'a universal Perl and no Rust for it',
    qr/rustup target add x86_64-apple-darwin aarch64-apple-darwin$/m,
    'CCFLAGS=-arch x86_64 -arch arm64'
);

is_refused( "a Perl on musl and glibc's Rust", qr/rustup target add \w+-unknown-linux-musl$/m, 'CC=musl-gcc' );

done_testing;
