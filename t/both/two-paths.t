# The XS and Perl can both serve most calls. Each table here goes down both paths, which must agree.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(object scratch terminfo);
use Term::Cap::Terminfo;
use Test::More;

# The subs that the XS hands over to, by method. Each is wrapped, to see when it does.
my ( %IN_PERL, $handed_over );
my %GLOBS = ( tparm => $Term::Cap::Terminfo::{_tparm}, map { $_ => $Term::Cap::Private::{$_} } qw(Tgoto Tputs Tpad Trequire print_to) );
for my $method ( keys %GLOBS ) {
    $IN_PERL{$method} = *{ $GLOBS{$method} }{CODE};
    no warnings qw(redefine);    ## no critic (ProhibitNoWarnings)
    *{ $GLOBS{$method} } = sub { $handed_over = 1; goto &{ $IN_PERL{$method} } };
}

# Returns the result or the error, whether the result is in UTF-8, and what the object's cache then holds.
sub outcome {
    my ( $terminal, $method, @arguments ) = @_;
    $handed_over = 0;
    my $result = eval { $terminal->$method(@arguments) // 'undef' } // $@;
    return join q{|}, $result, utf8::is_utf8($result), exists $terminal->{xx} ? $terminal->{xx} // 'a miss' : ();
}

# Each call is a reference to a sub that makes the object, the method, and its arguments.
sub agree {
    my ( $what, @calls ) = @_;
    my ( @different, $in_c );
    for (@calls) {
        my ( $make, $method, @arguments ) = @{$_};
        my @outcomes = map { outcome( $make->(), $_, @arguments ) } $IN_PERL{$method}, $method;
        $in_c++ if !$handed_over;
        push @different, join q{ }, map { $_ // 'undef' } @arguments, @outcomes if $outcomes[0] ne $outcomes[1];
    }
    is_deeply \@different, [], "$what: " . @calls . ' calls agree';
    return cmp_ok $in_c, '>', @calls / 4, 'and C did many of them';
}

my @NUMBERS = ( undef, 0, 1, 2, -1, 4, 10, 127, 128, 255, 256, 999, 1000, 65_535, 65_536, 2**31 - 1, -2**31, 0.5, 1.001, -0.5, 3.0, '1', '02', '2.5', 'x' );
my @STRINGS = ( undef, q{}, 0, qw([%i%d;%d %2%3 %r%.%. %+a%+b %>ab%d%B%d%n%D%d %z 2x 2*x .5*%d /x :x 9x %p1%d$<1*>%p2%c %p1%p2%/%d), "\xe9%d", "1\xe9" );
my @SETTINGS = ( [], [ PADDING => 0.1 ], [ PADDING => '2', _pc => 'pc' ], [ PADDING => undef ], [ _pc => undef, _up => q{^} ], [ _pc => 7 ] );

sub for_each_object {
    my ($calls_for) = @_;
    return map { my $string = $_; map { my $keys = $_; map { [ sub { object( _xx => $string, @{$keys} ) }, @{$_} ] } $calls_for->($string) } @SETTINGS } @STRINGS;
}

my @COUNTS = grep { !$_ || !/\d{5}/ } @NUMBERS;
agree Tgoto    => for_each_object( sub { return map( { [ Tgoto => 'xx', $_, 3 ] } @COUNTS ), map { [ Tgoto => 'xx', 3, $_ ] } @NUMBERS } );
agree Tputs    => for_each_object( sub { map { ( [ Tputs => 'xx', $_ ], [ Tputs => 'PADDING', $_ ] ) } @COUNTS } );
agree Tpad     => for_each_object( sub { my ($string) = @_; map { [ Tpad => $string, $_ ] } @COUNTS } );
agree Trequire => for_each_object( sub { map { [ Trequire => @{$_} ] } ['xx'], [qw(bc xx)], [qw(xx bc)], [qw(bc no)] } );

my @TERMINFO = ( undef, q{}, 0, 'x', '%!0', qw([%i%p1%d;%p2%dH %i%i%p2%d %p1%d$<5> $%p1%d %p1%c%p2%x %d%d %i%d%d %p3%d %p1%s %p1%l%d %p1%PA%gA%d %p1%Pa%ga%d), "\xe9%p1%d" );
agree tparm => map {
    my $strings = { xx => $_ };
    map { [ sub { bless { str => $strings }, 'Term::Cap::Terminfo' }, tparm => 'xx', @{$_} ] } [], [ 1 .. 9 ], [ 1 .. 10 ],
      map { ( [$_], [ 1, $_ ], [ 1, 2, $_ ] ) } @NUMBERS, 2**31, -2**31 - 1, ~0;
} @TERMINFO;

# What scripts do all day stays in C.
my $terminal = object( _cm => '[%i%d;%dH', _dl => '2*D', _sl => '.5x', _ti => '%p1%d', _am => 1 );
for (
    [ Tgoto => 'cm', 1, 2 ], [ Tgoto => 'cm', '1', 2.5 ], [ Tgoto => 'ti', 1, 2 ], [ Tgoto => 'dl', 1, 2 ], [ Tgoto => 'no' ], [ Tpad => '1x', 1 ],
    [ Tputs => 'dl' ], [ Tputs => 'dl' ], [ Tputs => 'dl', 2 ], [ Tputs => 'sl' ], [ Tputs => 'no' ], [ Trequire => 'am', 'cm' ],
  )
{
    outcome( $terminal, @{$_} );
    ok !$handed_over, "@{$_} stays in C";
}
outcome( terminfo( cup => '%p1%d' ), tparm => 'cup', 1 .. 9 );
ok !$handed_over, 'and so does tparm';

for my $layers ( q{}, ':encoding(UTF-8)' ) {
    open my $handle, ">$layers", scratch() or die "Cannot write a file: $!\n";
    print {$handle} 'first';
    my @went_to_perl = grep { outcome( $terminal, @{$_} ); $handed_over } map { ( [ Tpad => "\x7f", 1, $_ ], [ Tputs => 'no', 1, $_ ] ) } $handle, *{$handle};
    close $handle or die "Cannot write a file: $!\n";
    is scalar @went_to_perl, 0, "and a write to '$layers'";
}

# The XS writes some text itself, and has Perl print the rest.
for my $layers ( q{}, ':unix', ':crlf', ':utf8', ':encoding(UTF-8)', ':encoding(UTF-16BE)' ) {
    my @texts = ( 'a', q{}, "\0", "\n", "\x7f", "\x80", "a\xff", "\xffa", 'b' );
    my ( $by_us, $by_print ) = map {
        open my $handle, ">$layers", my $path = scratch() or die "Cannot write a file: $!\n";
        for my $text (@texts) { $_->( $text, $handle ) }
        close $handle or die "Cannot write $path: $!\n";
        local ( @ARGV, $/ ) = $path;
        scalar <>;
    } sub { $terminal->Tpad( $_[0], 1, $_[1] ) }, sub { print { $_[1] } $_[0] };
    is $by_us, $by_print, "a write to '$layers' is print's";
}

done_testing;
