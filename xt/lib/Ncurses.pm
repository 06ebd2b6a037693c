package Ncurses;

# Queries ncurses' programs and libtinfo, which the tests use as oracles.

use strict;
use warnings;

use Exporter   qw(import);
use IPC::Open2 qw(open2);
use Oracles    qw(compile_c);
use Programs   qw(output_of);

our @EXPORT_OK =
  qw(folded listing sorted_acsc standard_capabilities terminal_names text_parameters tparm without_delays);

# Returns the primary name of every terminal in ncurses' database.
sub terminal_names {
    delete local @ENV{qw(TERMINFO TERMINFO_DIRS HOME)};
    my %names = map { $_ => 1 } output_of(qw(toe -a)) =~ /^(\S+)/mg;
    die "ncurses' full database is not installed (Debian: ncurses-term)\n" if keys %names < 1500;
    my @names = sort keys %names;
    return @names;
}

# Returns the kind, capname, code and varname of each standard capability, in ncurses' order.
my @standard;

sub standard_capabilities {
    @standard = map { my %names; @names{qw(kind capname code varname)} = split; \%names }
      split /\n/, output_of( compile_c( 'xt/c/names.c', '-ltinfo' ) )
      if !@standard;
    return @standard;
}

my %ESCAPED = ( E => "\e", n => "\n", r => "\r", s => q{ }, 0 => "\200" );

# Decodes terminfo source text. A caret or a backslash that is an operator after `%` does not start an escape.
sub _decode {
    my ($text) = @_;
    return $text =~ s{ (%[^\\] | %\\(?![,:\dErns\\^])) | \\([0-7]{3}) | \\(.) | \^(.) }{
        $1 // ( defined $2 ? chr oct $2 : defined $3 ? $ESCAPED{$3} // $3 : chr( ord($4) ^ 64 ) )
    }gsexr;
}

# Parses the output of `infocmp -1x` into the hashes `flag`, `num`, `str` and `cancelled`, each keyed by capname.
sub listing {
    my ($name) = @_;
    my %listing = map { $_ => {} } qw(flag num str cancelled);
    for ( output_of( qw(infocmp -1x), $name ) =~ /^\t(.+),$/mg ) {
        my ( $capname, $mark, $text ) = /\A([^=#@]+)(.?)(.*)/;
        my ( $kind, $value ) =
            $mark eq q{=} ? ( str => _decode($text) )
          : $mark eq q{#} ? ( num => $text =~ /\A0/ ? oct $text : $text )
          : ( $mark ? 'cancelled' : 'flag', 1 );
        $listing{$kind}{$capname} = $value;
    }
    return \%listing;
}

# infocmp sorts the pairs in acsc, and keeps the last for each character.
sub sorted_acsc {
    my ($acsc) = @_;
    my %pairs = $acsc =~ /(.)(.?)/gs;
    return join q{}, map { $_ . $pairs{$_} } sort keys %pairs;
}

# Returns the zero-based positions of the parameters that a string takes as text.
sub text_parameters {
    my ($string) = @_;
    return map { $_ - 1 } $string =~ /%p(\d)[^%]*%[-:\d.]*[sl]/g;
}

# Returns the result of ncurses' tparm for a string and up to nine parameters. Pass a text parameter by reference.
my ( $from_helper, $to_helper );

sub tparm {
    my ( $string, @values ) = @_;
    open2( $from_helper, $to_helper, compile_c( 'xt/c/tparm.c', '-ltinfo' ) ) if !$to_helper;
    return q{}                                                                if !length $string;
    my @words = map { ref ? q{=} . unpack( 'H*', ${$_} ) : $_ // 0 } @values[ 0 .. 8 ];
    print {$to_helper} unpack( 'H*', $string =~ tr/\0/\200/r ), " @words\n";
    my $result = <$from_helper> // die "The tparm helper died on $string\n";
    chomp $result;
    return pack 'H*', $result;
}

# A C string cannot hold NUL, so ncurses has \200 where Term::Cap has NUL. This maps \200 to NUL for comparison.
sub folded { my ($bytes) = @_; return $bytes =~ tr/\200/\0/r }

sub without_delays { my ($string) = @_; return $string =~ s{\$<[\d.]+[*/]*>}{}gr }

1;
