# Compares every method with core's, and the engine and the C library with libtinfo, in one run.
# Arguments, if any, name the sections to run.
use strict;
use warnings;
use lib qw(bench xt/lib);

use Bench qw(duration race stage);
use Config;
use File::Spec;
use Libtermcap;
use Oracles qw(compile_c core_perl databases load_core output_of read_file write_file);

my $staged = stage();
unshift @INC, $staged;
require Term::Cap;
require Limit;
load_core();

delete @ENV{qw(TERMCAP TERMPATH TERMINFO TERMINFO_DIRS)};
die "A termcap file hides terminfo from core: @{[ Term::Cap::termcap_path() ]}\n" if Term::Cap::termcap_path();
STDOUT->autoflush(1);

my $XTERM   = 'xterm-256color';
my @NAMES   = qw(cl ce md me so se us ue);
my $freebsd = eval { databases() . '/freebsd.tc' } or warn "Leaving out the rows for FreeBSD's file. $@";

sub terminal { my ($class) = @_; return $class->Tgetent( { TERM => $XTERM, OSPEED => 9600 } ) }

# Compiles a loop for one contender alone, as a script has: no call site is shared.
sub loop {
    my ( $body, $t ) = @_;
    open my $null, '>', File::Spec->devnull or die "Cannot open the null device: $!\n";    ## no critic (RequireBriefOpen)
    my @names = (@NAMES) x 10;
    return eval "sub { my \$r; for ( 1 .. shift ) { $body } }" || die "Cannot compile a loop: $@\n";    ## no critic (ProhibitStringyEval)
}

sub row {
    my ( $work, $target, $calls, @loops ) = @_;
    my ( $core, $ours, $limit ) = map { $_ / $calls } race(@loops);
    return printf "%-34s %9s %9s %7.1fx %6sx %8s\n", $work, duration($core), duration($ours), $core / $ours, $target,
      $limit ? sprintf( '%.1fx', $core / $limit ) : q{};
}

# Calls a method for each cell of a screen.
sub method_row {
    my ( $work, $target, $method, $arguments, $limit ) = @_;
    my $screen = sub { "for my \$row ( 0 .. 23 ) { for my \$col ( 0 .. 79 ) { \$r = \$t->$_[0]($arguments) } }" };
    my @loops  = map { loop( $screen->($method), terminal($_) ) } qw(Core::Cap Term::Cap);
    my $keys   = terminal('Term::Cap');
    $keys->Tputs($_) for @NAMES;
    push @loops, loop( $screen->($limit), bless $keys, 'Limit' ) if $limit;
    return row( $work, $target, 24 * 80, @loops );
}

sub tgetent_loop {
    my ( $class, $name, %environment ) = @_;
    my $loop = loop("$class->Tgetent( { TERM => '$name', OSPEED => 9600 } )");
    return sub { local @ENV{ keys %environment } = values %environment; $loop->(@_) };
}

sub tgetent_row {
    my ( $work, $target, %environment ) = @_;
    local @ENV{ keys %environment } = values %environment;
    my $keys = keys %{ terminal('Term::Cap') };
    return row( "$work ($keys keys)", $target, 1, ( map { tgetent_loop( $_, $XTERM ) } qw(Core::Cap Term::Cap) ),
        loop("Limit->fill( { TERM => '$XTERM', OSPEED => 9600 }, $keys )") );
}

my $PROGRAM = "use Term::Cap; Term::Cap->Tgetent( { TERM => '$XTERM', OSPEED => 9600 } )->Tputs('cl');";
my @CORE    = ( core_perl(), '-e' );
my @OURS    = ( $^X, "-I$staged", '-e' );
my $SPAWNS  = 10;    # processes in one piece of work

sub process_loop {
    my @command = @_;

    # A small parent, so that the time to fork this large one is not counted.
    my $spawn = compile_c('bench/spawn.c');
    return sub { output_of( $spawn, $SPAWNS * shift, @command ) };
}

sub methods {
    printf "%-34s %9s %9s %8s %7s %8s\n", 'Against core', qw(Core Ours Ratio Target Limit);
    method_row( 'Tgoto',                 22,  Tgoto    => q{'cm', $col, $row},        'constant' );
    method_row( 'Tgoto to a filehandle', 15,  Tgoto    => q{'cm', $col, $row, $null} );
    method_row( 'Tputs, cached',         2.5, Tputs    => q{$names[$col]},              'fetch' );
    method_row( 'Tpad',                  5,   Tpad     => q{"5*\e[M", $row},          'constant' );
    method_row( 'Trequire of three',     2,   Trequire => q{$names[$col], 'ku', 'kd'},  'constant' );

    tgetent_row( 'Tgetent, terminfo', 50 );
    tgetent_row( 'Tgetent, freebsd.tc', 25, TERMPATH => $freebsd ) if $freebsd;
    tgetent_row( 'Tgetent, $ENV{TERMCAP}', 12, TERMCAP => terminal('Core::Cap')->{TERMCAP} );
    return row( 'A whole process', 3, $SPAWNS, map { process_loop( @{$_} ) } [ @CORE, $PROGRAM ], [ @OURS, $PROGRAM ], [ @OURS, 'use Limit' ] );
}

sub startup {
    my @steps = ( [ 'Perl itself', 1 ], [ 'An empty XS module', 'use Limit' ], [ 'This module instead', 'use Term::Cap' ], [ 'Tgetent and Tputs', $PROGRAM ] );
    my @times = ( 0, map { $_ / $SPAWNS } race( map { process_loop( @OURS, $_->[1] ) } @steps ) );
    printf "\n%-34s %9s %9s\n", 'A whole process, step by step', qw(Total Added);
    printf "%-34s %9s %9s\n", $steps[$_][0], duration( $times[ $_ + 1 ] ), duration( $times[ $_ + 1 ] - $times[$_] ) for 0 .. $#steps;
    return;
}

sub ncurses {
    printf "\n%-34s %9s %9s %8s %7s\n", 'Against libtinfo', qw(Theirs Ours Ratio Target);
    my $print = sub {
        my ( $work, $target, $theirs, $ours ) = @_;
        printf "%-34s %9s %9s %7.2fx %6sx\n", $work, duration($theirs), duration($ours), $theirs / $ours, $target;
    };
    my @engine = split q{ }, output_of(qw(cargo run --quiet --release --locked --manifest-path rust/dev/Cargo.toml --bin engine-bench));
    $print->( 'Engine: expand and pad cm', 5, @engine[ 0, 1 ] );
    $print->( 'Engine: load an entry',     1, @engine[ 2, 3 ] );

    # Start-up is in the time, so each run is long.
    my $calls   = 500_000;
    my @clients = map { compile_c( 'bench/client.c', '-O2', @{$_} ) } ['-ltinfo'], [ Libtermcap::flags() ];
    my @times   = race( map { my $client = $_; sub { output_of( $client, $XTERM, $calls * shift ) } } @clients );
    return $print->( 'C library: tgoto and tputs', 3, map { $_ / $calls } @times );
}

sub peak_kilobytes {
    my @command = @_;
    $command[-1] .= q{open my $s, '<', '/proc/self/status' or die; print map { /VmHWM:\s*(\d+)/ } <$s>};
    return ( sort { $a <=> $b } map { output_of(@command) } 1 .. 11 )[5];
}

sub growth_row {
    my ( $work, @files ) = @_;
    my @times = race( map { tgetent_loop( 'Term::Cap', $XTERM, TERMPATH => $_ ) } @files );
    my $base  = peak_kilobytes( @OURS, $PROGRAM );
    my @peaks = map { local $ENV{TERMPATH} = $_; peak_kilobytes( @OURS, $PROGRAM ) - $base } @files;
    return printf "%-34s %s\n", $work, join q{ }, map { sprintf '%9s %+7d KB', duration( $times[$_] ), $peaks[$_] } 0 .. $#files;
}

sub size {
    output_of( 'strip', '-o', "$staged/stripped", "$staged/auto/Term/Cap/Cap.$Config{dlext}" );
    printf "\nStripped extension: %d KB\n", ( -s "$staged/stripped" ) / 1000;
    return print "Peak memory needs Linux's /proc\n" if !-r '/proc/self/status';
    printf "Peak memory of a whole process: core %d KB, ours %d KB\n", map { peak_kilobytes( @{$_}, $PROGRAM ) } \@CORE, \@OURS;

    printf "\n%-34s %20s %20s %20s\n", 'Growth of Tgetent: time, memory', qw(1x 10x 100x);
    if ($freebsd) {

        # The copies come first and have other names, so the search passes through all of them.
        my $text = read_file($freebsd);
        my $copy = $text =~ s/xterm/mretx/gr;
        growth_row( "FreeBSD's database", map { write_file( "$staged/database-$_", $copy x ( $_ - 1 ), $text ) } 1, 10, 100 );
    }
    my ( $names, @fields ) = grep { /\A(?:\w\w(?:[=#]|\z)|$XTERM)/ } split /:/, terminal('Term::Cap')->{TERMCAP};
    my $entry = sub { join q{:}, $names, map { my $n = $_; map { s/\A../$&$n/r } @fields } q{}, 2 .. shift };
    return growth_row( "xterm's entry", map { write_file( "$staged/entry-$_", $entry->($_), ":\n" ) } 1, 10, 100 );
}

my %sections = ( methods => \&methods, startup => \&startup, ncurses => \&ncurses, size => \&size );
( $sections{$_} // die "There is no section '$_'\n" )->() for @ARGV ? @ARGV : qw(methods startup ncurses size);
