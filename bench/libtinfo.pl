# The engine and the C library beside libtinfo.
use strict;
use warnings;

use Bench qw(heading race row);
use Libtermcap;
use Oracles qw(compile_c output_of);

heading( 'From Rust and C', 'libtinfo' );
my @engine = split q{ }, output_of(qw(cargo run --quiet --release --locked --manifest-path rust/dev/Cargo.toml --bin engine-bench));
row( 'Engine: expand and pad cm',         '5x', @engine[ 0, 1 ] );
row( 'Engine: load and convert an entry', '1x', @engine[ 2, 3 ] );

my @clients = map { compile_c( 'bench/client.c', '-O2', @{$_} ) } ['-ltinfo'], [ Libtermcap::flags() ];

# Start-up is in the time, so each run is long.
sub client_row {
    my ( $work, $target, $task, $calls ) = @_;
    my @loops = map { my $client = $_; sub { output_of( $client, $task, $calls * shift ) } } @clients;
    return row( "C library: $work", $target, map { $_ / $calls } race(@loops) );
}

client_row( 'tgoto and tputs',       '3x', move => 500_000 );
client_row( 'tgetent',               '2x', load => 4000 );
client_row( 'tgetent with a buffer', q{},  fill => 4000 );
