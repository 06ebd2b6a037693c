# Runs Term::Screen's suite, unmodified, with core and with the module in blib. That suite loads no
# terminal, so this also compares the names that Term::Screen gives to every terminal's keys.
use strict;
use warnings;
use lib qw(t/lib xt/lib xt/outside);

use Ncurses  qw(terminal_names);
use Oracles  qw(core_perl);
use Programs qw(output_of);
use Suite;

my $directory = shift;
my $lib       = '-I' . Suite::find( $directory, 'lib' );
my %perls     = ( core => [ core_perl(), $lib ], ours => [ Suite::perl_with_ours(), $lib ] );

my $failures = 0;
for my $file ( glob Suite::find( $directory, 't' ) . '/*.t' ) {
    $failures += grep { !Suite::passes( "With $_", @{ $perls{$_} }, $file ) } sort keys %perls;
}

# The script blesses the object itself, because Term::Screen->new would change the tty's modes.
my $list_key_names = <<'END';
*Term::Screen::DESTROY = sub { };
for my $name (@ARGV) {
    my $screen = bless { TERM => Term::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } ) }, 'Term::Screen';
    print "$name $_\n" for grep { length } values %{ $screen->get_fn_keys->{KEYS} };
}
END
delete @ENV{qw(TERMCAP TERMPATH)};
my @names = terminal_names();
my ( $core, $ours ) =
  map { output_of( @{ $perls{$_} }, '-MTerm::Screen', '-e', $list_key_names, @names ) } qw(core ours);
my %is_named = map  { $_ => 1 } split /\n/, $ours;
my @lost     = grep { !$is_named{$_} } split /\n/, $core;
printf "Key names: of %d on %d terminals with core, %d are lost\n", $core =~ tr/\n//, scalar @names, scalar @lost;
print "$_\n" for @lost;
exit( $failures || @lost ? 1 : 0 );
